package org.emax.problems.network;

import java.util.List;
import org.emax.api.Scenario;

/** What a {@link RootedBuilder} collected. Each scenario's terminals are distinct and ascending. */
record Terminals(Network network, int root, List<Scenario> scenarios, List<int[]> byScenario) {}
