package org.wolfepack.plugin;

/**
 * A split of a node. Every solution of the node must keep to one of the two decisions, and its LP
 * solution to neither. Where the node order sees no difference, the first is searched first.
 */
public record Branch(Decision first, Decision second) {}
