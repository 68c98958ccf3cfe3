package com.example.setcover;

import java.nio.file.Path;
import java.util.List;
import org.emax.api.CoveringProblem;
import org.emax.core.Emax;
import org.emax.testkit.ProblemContract;

class SetCoverTest extends ProblemContract {
    @Override
    protected List<CoveringProblem> instances() {
        Emax emax = emax();
        return List.of(
                emax.read(Path.of("crews.json")).problem(),
                emax.read(Path.of("src/test/resources/untidy.json")).problem(),
                emax.read(Path.of("src/test/resources/fano.txt")).problem());
    }
}
