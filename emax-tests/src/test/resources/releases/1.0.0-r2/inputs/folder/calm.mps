* Two depots; demand that is not shipped is bought in whole lots.
NAME          DEPOTS
ROWS
 N  COST
 G  ONE
 L  STOCKA
 L  STOCKB
 G  DEMAND
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    A         COST                10   ONE                  1
    A         STOCKA              -4
    B         COST                14   ONE                  1
    B         STOCKB              -9
    MARKER    'MARKER'                 'INTEND'
    FROMA     COST                -1   STOCKA               1
    FROMA     DEMAND               1
    FROMB     COST                 1   STOCKB               1
    FROMB     DEMAND               1
    LOTS      COST                12   DEMAND               3
RHS
    LIMITS    ONE                  1   DEMAND               2
RANGES
    WIDTHS    DEMAND               5
BOUNDS
 BV BOUND     A
 UP BOUND     B                    1
 LI BOUND     LOTS                 0
ENDATA
