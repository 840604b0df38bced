/** A fleet plan, shared out: each farm's forecast sheet, forms and letter. */
@NullMarked
package org.fieldready.distribute;

import org.jspecify.annotations.NullMarked;
