package org.wolfepack.parallel;

import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;

/** What a process lends to the work that runs in it. */
public record Workplace(Instance instance, Settings settings, Team team, Stop stop) {}
