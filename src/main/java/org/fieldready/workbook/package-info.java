/** Workbook files as cells: reading them, and writing changes back with all else untouched. */
@NullMarked
package org.fieldready.workbook;

import org.jspecify.annotations.NullMarked;
