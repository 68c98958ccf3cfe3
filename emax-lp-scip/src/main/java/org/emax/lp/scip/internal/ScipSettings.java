package org.emax.lp.scip.internal;

import java.util.HashMap;
import java.util.Map;

/** SCIP's parameters, by name, for each kind of solve. A value is a Boolean, an Integer or a Double. */
final class ScipSettings {
    /** SCIP tightens this a thousandfold in trouble, and SoPlex complains aloud below 1e-10. */
    static final double MIP_TOLERANCE = 1e-7;

    static final double LP_TOLERANCE = 1e-9;

    private ScipSettings() {}

    static Map<String, Object> forMip(double gap) {
        Map<String, Object> settings = common();
        settings.put("limits/gap", gap);
        settings.put("numerics/feastol", MIP_TOLERANCE);
        // This reduction cuts off the optimum where a row has tiny coefficients.
        settings.put("constraints/linear/singletonstuffing", false);
        // Each of these keeps some optimum, but together they can cut off every solution of a well-scaled model.
        settings.put("misc/allowstrongdualreds", false);
        return settings;
    }

    /** Adds that nothing may be concluded from the absence of a row. */
    static Map<String, Object> forLazyMip(double gap) {
        Map<String, Object> settings = forMip(gap);
        settings.put("constraints/components/maxprerounds", 0);
        settings.put("constraints/components/propfreq", -1);
        settings.put("presolving/implint/maxrounds", 0);
        // A restart would throw away the rows found so far.
        settings.put("presolving/maxrestarts", 0);
        return settings;
    }

    static Map<String, Object> forLp() {
        Map<String, Object> settings = common();
        settings.put("numerics/feastol", LP_TOLERANCE);
        settings.put("numerics/dualfeastol", LP_TOLERANCE);
        // Reductions would cost more than they save, and blur infeasible with unbounded.
        settings.put("presolving/maxrounds", 0);
        settings.put("propagating/maxroundsroot", 0);
        settings.put("lp/presolving", false);
        return settings;
    }

    private static Map<String, Object> common() {
        Map<String, Object> settings = new HashMap<>();
        // The signal belongs to the JVM.
        settings.put("misc/catchctrlc", false);
        // Finding symmetry cannot be interrupted, and would overlook lazy rows.
        settings.put("misc/usesymmetry", 0);
        settings.put("misc/usevartable", false);
        settings.put("misc/useconstable", false);
        return settings;
    }
}
