package org.wolfepack.bound;

/**
 * The walks from one end of a route, and the arcs that they may use.
 *
 * @param narrow the arcs of the master's routes and to near customers, for finding columns
 * @param wide also the arcs that any state needed lately, for proving a bound
 */
record WalkDirection(QPaths paths, SparseGraph narrow, SparseGraph wide) {}
