/** FieldReady's worksheet functions, each declared once with its arguments, help and example. */
@NullMarked
package org.fieldready.function;

import org.jspecify.annotations.NullMarked;
