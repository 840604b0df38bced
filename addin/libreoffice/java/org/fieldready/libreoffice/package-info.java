/** What runs inside LibreOffice. It needs nothing but the functions, Commons Math and UNO. */
@NullMarked
package org.fieldready.libreoffice;

import org.jspecify.annotations.NullMarked;
