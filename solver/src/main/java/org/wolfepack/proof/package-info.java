/**
 * Records the steps of a search in the words of a certificate.
 *
 * <p>May use: branching, cuts, formulation, io.text, master, numeric, parallel, pricing,
 * pricing.labelling, problem, search.
 */
@NullMarked
package org.wolfepack.proof;

import org.jspecify.annotations.NullMarked;
