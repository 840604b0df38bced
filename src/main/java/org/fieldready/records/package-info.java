/** A farm's tables, read from CSV files, workbooks, filled templates and returned forms. */
@NullMarked
package org.fieldready.records;

import org.jspecify.annotations.NullMarked;
