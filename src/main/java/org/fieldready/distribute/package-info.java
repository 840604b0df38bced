/** A fleet plan, shared out: each farm's forecast sheet, input form and letter. */
@NullMarked
package org.fieldready.distribute;

import org.jspecify.annotations.NullMarked;
