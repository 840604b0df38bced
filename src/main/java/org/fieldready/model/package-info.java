/**
 * The mathematics behind the worksheet functions, free of any spreadsheet type.
 *
 * <p>Times are hours, and availabilities and confidences are fractions. Every class is immutable.
 * An argument outside its domain raises {@link org.fieldready.model.OutsideDomainException}.
 */
@NullMarked
package org.fieldready.model;

import org.jspecify.annotations.NullMarked;
