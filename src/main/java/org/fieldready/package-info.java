/** FieldReady's Java API for workbooks. The mathematics is in {@link org.fieldready.model}. */
@NullMarked
package org.fieldready;

import org.jspecify.annotations.NullMarked;
