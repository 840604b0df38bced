/** Our functions as Excel LAMBDA names, from their sources in {@code addin/excel}. */
@NullMarked
package org.fieldready.lambda;

import org.jspecify.annotations.NullMarked;
