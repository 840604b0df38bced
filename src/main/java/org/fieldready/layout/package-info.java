/** A kit for writing workbooks as named columns and their formulas, with no cell addresses. */
@NullMarked
package org.fieldready.layout;

import org.jspecify.annotations.NullMarked;
