/** The two add-ins as files: Excel's library workbook and LibreOffice's extension. */
@NullMarked
package org.fieldready.addin;

import org.jspecify.annotations.NullMarked;
