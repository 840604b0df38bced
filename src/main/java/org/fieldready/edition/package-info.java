/** Moves a workbook between the editions that different spreadsheet programs need. */
@NullMarked
package org.fieldready.edition;

import org.jspecify.annotations.NullMarked;
