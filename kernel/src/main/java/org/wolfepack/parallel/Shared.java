package org.wolfepack.parallel;

/** A large record that nodes and jobs have in common, and that crosses a connection only once. */
public interface Shared {}
