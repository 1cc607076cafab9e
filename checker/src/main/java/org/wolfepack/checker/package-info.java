/**
 * Checks certificates, as docs/certificates.md specifies them. Start at {@link
 * org.wolfepack.checker.CertificateChecker}.
 *
 * <p>May use: io.text, problem.
 */
@NullMarked
package org.wolfepack.checker;

import org.jspecify.annotations.NullMarked;
