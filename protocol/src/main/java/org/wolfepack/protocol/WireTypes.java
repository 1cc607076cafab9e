package org.wolfepack.protocol;

import java.util.List;

/**
 * Names the methods, subproblems and jobs that may cross the network. Everything that they hold,
 * and each job's result, is found from their declarations. Further lists are loaded as services.
 */
public interface WireTypes {
  List<Class<?>> roots();
}
