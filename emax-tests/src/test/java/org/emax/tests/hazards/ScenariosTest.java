package org.emax.tests.hazards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.emax.api.CoveringProblem;
import org.emax.api.InvalidInputException;
import org.emax.api.Place;
import org.emax.core.Emax;
import org.emax.core.input.ReadOptions;
import org.emax.hazards.Hazard;
import org.emax.hazards.ScenarioTable;
import org.emax.hazards.ScenarioTable.Hit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenariosTest {
    private static final Emax EMAX = Emax.create();

    /** A degree is 111 km, so at this radius an event on the equator hits the towns that it passes. */
    private static final Hazard NEAR = Hazard.within(60);

    private static final String TOWNS = "id,lat,lon,demand\nwest,0.5,-11,3\nmiddle,0.5,-12.5,10\neast,0.5,-10,1\n";
    private static final String HURDAT2 = """
            AL011990,   ARLO,  3,
            19901231, 1800,  , HU,  0.0N,  10.0W,  70, -999,
            19910101, 0000, L, TS,  0.0N   11.0W,  40, -999,
            19910101, 0600,  , HU,  0.0S,  12.5W,  70, -999,
            AL011993,   ARLO,  2,
            19930801, 0000,  , HU,  0.0N,  10.0W,  70, -999,
            19930801, 0600,  , TD,  0.0N,  12.0W, -99, -999,
            """;

    private ReadOptions options = ReadOptions.defaults();

    @TempDir
    Path folder;

    private Path file(String name, String content) {
        try {
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private ScenarioTable table(Hazard hazard, String events, String... namesAndContents) {
        Map<String, Path> places = new LinkedHashMap<>();
        for (int index = 0; index < namesAndContents.length; index += 2) {
            places.put(namesAndContents[index], file(namesAndContents[index], namesAndContents[index + 1]));
        }
        return hazard.scenarios(EMAX, file("events", events), places, options);
    }

    private static String csv(ScenarioTable table) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.csv().writeTo(out);
        return out.toString(UTF_8);
    }

    /** Returns the table without its last column, the footprint. */
    private static String rows(ScenarioTable table) throws IOException {
        return csv(table).replaceAll("(?m),(\"[^\"]*\"|[^,\n]*)$", "");
    }

    private List<String> hits(Hazard hazard, String events) {
        return table(hazard, events, "clients", TOWNS).hits().stream()
                .map(hit -> hit.event() + " " + (float) hit.rate() + " " + String.join(" ", hit.places()))
                .toList();
    }

    private void assertRefused(Hazard hazard, String events, String... words) {
        assertThatThrownBy(() -> table(hazard, events, "clients", TOWNS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aWeakFixBreaksATrackWhoseYearIsThatOfItsFirstFix() throws IOException {
        assertThat(rows(table(NEAR.withMinIntensity(64).withShare(0.1), HURDAT2, "clients", TOWNS)))
                .isEqualTo("""
                scenario,year,rate,client,demand,label
                AL011990,1990,0.25,middle,1,Arlo 1990
                AL011990,1990,0.25,east,0.1,Arlo 1990
                AL011993,1993,0.25,east,0.1,Arlo 1993
                """);
    }

    @Test
    void theYearsChooseTheEventsAndSetTheRate() throws IOException {
        ScenarioTable table = table(NEAR.withFirstYear(1991).withLastYear(1995), HURDAT2, "nodes", TOWNS);
        assertThat(csv(table)).isEqualTo("""
                scenario,year,rate,terminal,label,footprint
                AL011993,1993,0.2,west,Arlo 1993,"LINESTRING (-10 0, -12 0)"
                AL011993,1993,0.2,east,Arlo 1993,
                """);
    }

    /** Each is a track from 10 W to 12 W in 2004 that then turns north, with its rows out of order where it has times. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                """
                SID,SEASON,NAME,ISO_TIME,LAT,LON,WMO_WIND,USA_WIND
                 ,Year, , ,degrees_north,degrees_east,kts,kts
                a,2005,X,2004-12-31 18:00:00,0,-12, ,70
                a,2005,X,2005-01-01 00:00:00,5,-12,70,70
                a,2005,X,2004-12-31 06:00:00,0,-10,70,70
                """,
                "id,storm_id,date,time,lat,lon,wind\n1,a,13/02/2004,1:00 AM,5,-12,70\n2,a,12/02/2004,1:00 PM,0,-12,70\n"
                        + "3,a,12/02/2004,2:00 AM,0,350,70",
                "event;Date;Latitude;Longitude;intensity\na;Mar 1, 2004;5,0;-12;70\na;3 February 2004;0;-12;70\n"
                        + "a;20040202;0;-10;70",
                "event,year,lat,lon,mag\na,2004,0,-10,70\na,2004,0,-12,70\na,2004,5,-12,70",
                "{\"type\": \"Feature\", \"id\": \"a\", \"properties\": {\"mag\": 70, \"time\": 1080000000000},"
                        + " \"geometry\": {\"type\": \"LineString\", \"coordinates\": [[-10,0],[-12,0],[-12,5]]}}"
            })
    void tablesOfFixesAreReadAsTheyCome(String events) {
        Hit hit = table(NEAR.withMinIntensity(64), events, "clients", TOWNS)
                .hits()
                .get(0);
        assertThat(hit.event()).isEqualTo("a");
        assertThat(hit.year()).hasValue(2004);
        assertThat(hit.places()).containsExactly("west", "middle", "east");
    }

    @Test
    void withoutIdsEachRowIsAnEventAndItsOwnRateStands() throws IOException {
        assertThat(rows(table(NEAR, "lat,lon,rate\n40,40,1\n0,-10,0.002\n0,-11,0.5", "nodes", TOWNS)))
                .isEqualTo("scenario,year,rate,terminal,label\n2,,0.002,east,\n3,,0.5,west,\n");
    }

    /** The first time would pass for a date in 1999, the second for one in 1001, and the third for none at all. */
    @Test
    void whereMostTimesCountMillisecondsAllDo() throws IOException {
        String events =
                "time,lat,lon\n199903121130,0,-10\n1001011200,0,-10\n-500,0,-10\n" + "1080000000000,0,-10\n".repeat(3);
        assertThat(csv(table(NEAR.withYears(40), events, "nodes", TOWNS))
                        .lines()
                        .skip(1)
                        .map(line -> line.split(",", -1)[1]))
                .containsExactly("1976", "1970", "1969", "2004", "2004", "2004");
        assertThat(csv(table(NEAR, "time,lat,lon\n199903121130,0,-10\n", "nodes", TOWNS)))
                .contains("1,1999,");
    }

    /** A mistyped date is no count, and must not turn the others into 1976. */
    @Test
    void aSlipAmongCompactDatesIsRefused() {
        assertRefused(NEAR, "time,lat,lon\n199903121130,0,-10\n199913121130,0,-10\n200001010000,0,-10\n", "line 3");
    }

    @Test
    void whatWouldGiveWrongRatesOrTracksIsRefused() {
        assertRefused(NEAR, "lat,lon\n0,-10", "no dates, years or rates", "Hazard.withYears(N)");
        assertRefused(NEAR, "date,lat,lon\n01/02/04,0,-10", "line 2", "four digits");
        assertRefused(NEAR, "year,lat,lon\n2004,0,-10\n,0,-10", "'2' has no date or year");
        assertRefused(NEAR, "rate,lat,lon\n1,0,-10\n,0,-10", "line 3", "has no rate");
        assertRefused(
                NEAR, "storm,year,lat,lon\nArlo,1990,0,-10\nArlo,1909,0,-11\nArlo,1990,0,-12", "line 3", "years apart");
        assertRefused(NEAR, "storm,year,lat,lon\nArlo,1990,0,-10\nARLO,1990,0,-12", "line 3", "may be one event");
        assertRefused(NEAR, "year,slat,slon,elat,elon\n1990,1,-10,1,", "line 2", "give both");
        assertRefused(NEAR, "year,lat,lon\n2004,-100,0", "line 2", "from -90 to 90");
        assertRefused(NEAR, "year,lat,lon\n2004,50,50", "none of its 1 events from 2004 to 2004");
        assertRefused(
                NEAR.withMinIntensity(1),
                "year,lat,lon,size\n2004,0,-10,3",
                "withColumn(\"events.intensity\", \"HEADER\")");
        assertRefused(
                NEAR, HURDAT2.substring(0, HURDAT2.lastIndexOf("1993")), "AL011993 declares 2 fixes, but 1 follow");
        assertRefused(NEAR.withLostRadius(1), HURDAT2, "nothing to lose");
    }

    @Test
    void anEdgeThatATrackCrossesIsLostThoughItsEndsAreFarAndTheTableSolvesAsItIs() throws IOException {
        String nodes = "id,lat,lon\nroot,3,0\n-1,-3,0\nside,0,9\n";
        String edges = "from,to,cost\nroot,-1,1\nroot,side,2\nside,-1,2\n";
        String events = "id,year,lat,lon\ns,1,0,-2\ns,1,0,2";
        ScenarioTable table = table(Hazard.within(340).withLostRadius(1), events, "nodes", nodes, "edges", edges);
        assertThat(table.hits().get(0).lost()).containsExactly("1");
        Map<String, Path> tables = Map.of("edges", folder.resolve("edges"), "scenarios", file("hits", csv(table)));
        CoveringProblem problem = EMAX.readTables("steiner-tree", tables, options.withParameter("root", "root"))
                .withInflation(1)
                .problem();
        assertThat(problem.scenarios().get(0).year()).hasValue(1);
        assertThat(EMAX.solve(problem).scenarios().get(0).secondStage()).containsExactly("2", "3");
    }

    private static final String CURVE = "intensity,share,damage\n30,0.1,0\n64,0.5,0.2\n";

    /** West is only reached by arcs of 40 knots, and the storm of 1993 is strong at its first fix alone. */
    @Test
    void aPlaceIsInTheBandOfTheStrongestPartThatReachesIt() throws IOException {
        Hazard graded = NEAR.withCurve(file("curve", CURVE)).withLostRadius(60);
        assertThat(rows(table(graded, HURDAT2, "clients", TOWNS, "facilities", "id,lat,lon\nw,0,-11\ne,0,-10")))
                .isEqualTo("""
                scenario,year,rate,client,demand,damaged,damage,label
                AL011990,1990,0.25,west,0.3,,,Arlo 1990
                AL011990,1990,0.25,middle,5,,,Arlo 1990
                AL011990,1990,0.25,east,0.5,,,Arlo 1990
                AL011990,1990,0.25,,,e,0.2,Arlo 1990
                AL011993,1993,0.25,east,0.5,,,Arlo 1993
                AL011993,1993,0.25,,,e,0.2,Arlo 1993
                """);
        assertRefused(NEAR.withCurve(file("curve", CURVE.replace("0.2", "2"))), HURDAT2, "line 3", "damage");
        assertRefused(
                NEAR.withCurve(file("curve", CURVE.replace("damage", "Stock destroyed"))),
                HURDAT2,
                "Stock destroyed",
                "damage");
        assertRefused(NEAR.withCurve(file("curve", CURVE.replace("64", "30"))), HURDAT2, "line 3", "same intensity");
    }

    @Test
    void inAYearDemandsAddUpAndSurvivingSharesMultiply() throws IOException {
        String events = "id,name,year,lat,lon,wind\na,ANA,1,0,-10,70\nb,BOB,1,0,-10,70\nc,CY,1,0,-10,30\nd,DI,2,9,9,70";
        Hazard seasons = NEAR.withCurve(file("curve", CURVE)).withLostRadius(1).byYear();
        ScenarioTable table = table(seasons, events, "clients", TOWNS, "facilities", "id,lat,lon,cost\ne,0,-10,1");
        assertThat(rows(table)).isEqualTo("""
                scenario,year,probability,client,demand,damaged,damage,label
                1,1,0.5,east,1.1,,,"1: Ana, Bob, Cy"
                1,1,0.5,,,e,0.36,"1: Ana, Bob, Cy"
                2,2,0.5,,,,,
                """);
        assertRefused(NEAR.byYear(), "year,rate,lat,lon\n1,0.1,0,-10", "no rate of its own");
    }

    @Test
    void aBlankWindDoesNotBreakATrackAndAnotherAgencyFillsIn() {
        String events = """
                SID,ISO_TIME,LAT,LON,TRACK_TYPE,WMO_WIND,USA_WIND,TOKYO_WIND
                a,2004-08-01 00:00,0,-10,main,30,70,
                a,2004-08-01 03:00,0,-11,main, , ,
                a,2004-08-01 06:00,0,-11.5,main, , ,70
                b,2004-08-01 00:00,0,-10,spur-merge,70,70,
                c,2004-11-01 00:00,0,-12.5,main, , ,
                """;
        Hazard strong = NEAR.withMinIntensity(64);
        assertRefused(strong, events, "1 have no intensity, such as 'c'", "withDefaultIntensity(X)");
        assertThat(hits(strong.withDefaultIntensity(0), events)).containsExactly("a 1.0 west east");
        assertThat(hits(strong.withDefaultIntensity(64), events)).containsExactly("a 1.0 west east", "c 1.0 middle");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,type,lat,lon;1,earthquake,0,-10;1,quarry blast,0,-11 | 1 1.0 east",
                "year,type,lat,lon;1,earthquake,0,-10;1,flood,0,-11 | 1 1.0 east;2 1.0 west",
                "date,frequency,lat,lon;2001-08-01,0.01,0,-10 | 1 0.01 east",
                "Return period (years),lat,lon;50,0,-10 | 1 0.02 east",
                "rup_id,year,multiplicity,centroid_lat,centroid_lon;7,1,3,0,-10;8,2,1,9,9 | 7 1.5 east",
                "year,storm,lat,lon;1,1,0,-10;1,1,0,-11;2,1,0,-12.5 | 1_1 0.5 west east;2_1 0.5 middle",
                "year,storm,lat,lon;1,Zeta,0,-10;2,Zeta,0,-12.5 | Zeta 1.0 west middle east",
                "name,year,month,day,hour,lat,lon;Al,1,12,31,18,0,-9;AL,2,1,1,0,0,-10.5;Al,2,9,1,0,0,-12;Al,2,9,1,6,0,-13"
                        + " | 1_Al 0.5 east;2_Al 0.5 middle",
                "om,yr,slat,slon,elat,elon,sg;1,1,0.1,-9,0.1,-11,1;1,1,0.1,-9,0.1,-10,2;1,1,0,0,0,0,-9;2,1,0.1,-12.5,0,0,1"
                        + " | 1 1.0 west east;4 1.0 middle",
                "0.0,8.0,0.0,0.0,1.0,0.0,351.0,950,45,30,2,0,500;0.0,8.0,0.0,1.0,1.0,0.0,349.5,950,45,30,2,0,500;"
                        + "1.0,8.0,0.0,0.0,1.0,0.0,349.0,950,45,30,2,0,500 | 0_0 0.5 east;1_0 0.5 west",
                "year,Latitude (\u00b0N),Longitude (\u00b0W);1,0\u00b010'N,12.5 | 1 1.0 middle"
            })
    void eachColumnThatSaysWhatARowIsCounts(String events, String expected) {
        assertThat(hits(NEAR, events.replace(';', '\n'))).containsExactly(expected.split(";"));
    }

    @Test
    void anAreaHitsWhatIsInsideItButNotInItsHoles() {
        options = options.withCoordinates("degrees");
        String flood =
                "year,wkt\n1,\"POLYGON ((-20 -5, -5 -5, -5 5, -20 5, -20 -5), (-12 0, -10.5 0, -10.5 1, -12 1, -12 0))\"";
        assertThat(hits(Hazard.within(0), flood)).containsExactly("1 1.0 middle east");
        assertThat(hits(Hazard.within(56), flood)).containsExactly("1 1.0 west middle east");
        String across = "year,wkt\n1,\"POLYGON ((179 -1, -179 -1, -179 1, 179 1, 179 -1))\"";
        assertThat(table(Hazard.within(0), across, "nodes", "id,lat,lon\nin,0.5,-179.5\nout,0.5,10")
                        .hits()
                        .get(0)
                        .places())
                .containsExactly("in");
    }

    @Test
    void aRecordThatIsNotWholeYearsIsAskedAbout() {
        String month = "date,lat,lon\n" + "2020-03-02,0,-10\n2020-03-30,9,9\n".repeat(2);
        assertRefused(NEAR, month, "only some months", "withYears(N)");
        assertThat(hits(NEAR.withYears(0.125), month)).containsExactly("1 8.0 east", "3 8.0 east");
        String straddling = "date,lat,lon\n" + "2019-09-02,0,-10\n2020-03-30,0,-10\n".repeat(3);
        assertRefused(NEAR, straddling, "only some months");
        assertRefused(
                NEAR,
                "year,lat,lon\n2001,0,-10\n2002,0,-10\n2204,0,-10",
                "from 2003 to 2203",
                "withFirstYear(2001)",
                "withLastYear(2002)");
        assertRefused(NEAR, "year,Rate of occurrence,lat,lon\n1,0.1,0,-10", "may say how often");
    }

    @Test
    void aSlipOutsideTheYearsDoesNoHarm() {
        String slipped = HURDAT2.replace("0.0N   11.0W", "0.07   11.0W");
        assertRefused(NEAR, slipped, "line 3");
        assertThat(hits(NEAR.withFirstYear(1993), slipped)).containsExactly("AL011993 1.0 west east");
        assertThat(hits(NEAR.withFirstYear(2001), "date,lat,lon\n2000-13-40,0,-10\n2000-01-01,x,-10\n2001-01-01,0,-10"))
                .containsExactly("3 1.0 east");
    }

    @Test
    void anEdgeIsLostAlongItsOwnLineAndAnIdWithALineBreakComesBack() throws IOException {
        options = options.withCoordinates("degrees");
        String bent = "id,wkt\n\"two\nlines\",\"LINESTRING (-12 9, -10 0, -9 5)\"";
        ScenarioTable table = table(Hazard.within(600).withLostRadius(1), "year,lat,lon\n1,0,-10", "edges", bent);
        Map<String, Path> tables = Map.of("edges", folder.resolve("edges"), "scenarios", file("hits", csv(table)));
        CoveringProblem problem = EMAX.readTables("min-cut", tables, options.withParameter("root", "-12 9"))
                .withInflation(1)
                .problem();
        assertThat(problem.scenarios().get(0).lost().cardinality()).isEqualTo(1);
    }

    @Test
    void besideAGraphOnlyTheListedNodesAreTerminals() {
        options = options.withCoordinates("degrees");
        String lines = "wkt\n\"LINESTRING (-10 0, -10.1 0)\"";
        String events = "year,lat,lon\n1,0,-10";
        assertThat(table(NEAR, events, "edges", lines).hits().get(0).places()).containsExactly("-10 0", "-10.1 0");
        assertThat(table(NEAR, events, "edges", lines, "nodes", "id,lat,lon\ntown,0,-10")
                        .hits()
                        .get(0)
                        .places())
                .containsExactly("town");
    }

    /** The distance to an arc is convex along it here, so a ternary search by the haversine formula is an oracle. */
    @Test
    void theIndexFindsWhatASearchAlongEachArcDoesAtThePolesAndTheDateLineToo() {
        Random random = new Random(1);
        for (double[] centre : new double[][] {{0, 0}, {0, 180}, {86, 20}, {-45, -90}}) {
            List<Place> places = IntStream.range(0, 150)
                    .mapToObj(id -> around(centre, "p" + id, random))
                    .toList();
            List<Place> fixes = IntStream.range(0, 20)
                    .mapToObj(fix -> around(centre, "e" + fix / 2, random))
                    .toList();
            Map<String, List<String>> expected = new LinkedHashMap<>();
            for (int fix = 0; fix < fixes.size(); fix += 2) {
                Place from = fixes.get(fix);
                Place to = fixes.get(fix + 1);
                expected.put(
                        from.id(),
                        places.stream()
                                .filter(place -> kilometres(place, from, to) <= 150)
                                .map(Place::id)
                                .toList());
            }
            expected.values().removeIf(List::isEmpty);
            Map<String, List<String>> found = new LinkedHashMap<>();
            table(Hazard.within(150), listed(fixes), "nodes", listed(places))
                    .hits()
                    .forEach(hit -> found.put(hit.event(), hit.places()));
            assertThat(found).isEqualTo(expected).isNotEmpty();
        }
    }

    private static Place around(double[] centre, String id, Random random) {
        double longitude = centre[1] + random.nextDouble(-1, 1) * (centre[0] > 80 ? 180 : 8);
        return Place.onGlobe(id, centre[0] + random.nextDouble(-4, 4), Math.IEEEremainder(longitude, 360));
    }

    private static String listed(List<Place> places) {
        StringBuilder rows = new StringBuilder("id,year,lat,lon\n");
        places.forEach(place -> rows.append(place.id() + ",1," + place.y() + "," + place.x() + "\n"));
        return rows.toString();
    }

    private static double kilometres(Place place, Place from, Place to) {
        double low = 0;
        double high = 1;
        while (high - low > 1e-7) {
            double third = (high - low) / 3;
            if (place.distanceTo(between(from, to, low + third)) < place.distanceTo(between(from, to, high - third))) {
                high -= third;
            } else {
                low += third;
            }
        }
        return place.distanceTo(between(from, to, low));
    }

    private static Place between(Place from, Place to, double part) {
        double[] sum = new double[3];
        for (Place end : List.of(from, to)) {
            double weight = end.equals(to) ? part : 1 - part;
            double north = Math.toRadians(end.y());
            sum[0] += weight * Math.cos(north) * Math.cos(Math.toRadians(end.x()));
            sum[1] += weight * Math.cos(north) * Math.sin(Math.toRadians(end.x()));
            sum[2] += weight * Math.sin(north);
        }
        return Place.onGlobe(
                "",
                Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))),
                Math.toDegrees(Math.atan2(sum[1], sum[0])));
    }
}
