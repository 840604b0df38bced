package org.fieldready.engine.call;

import java.text.Normalizer;
import java.util.Arrays;
import org.apache.poi.ss.util.NumberComparer;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;

/** How Excel orders values: numbers, then text without regard to case, then FALSE and TRUE. */
public final class Ordering {
  /** Signs come before digits; і, ї, є and ґ are not where Unicode has them. */
  private static final String ALPHABET =
      " !\"#$%&()*,./:;?@[\\]^_`{|}~+<=>0123456789abcdefghijklmnopqrstuvwxyzабвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя";

  private Ordering() {}

  /** Orders two values that are not errors. A blank counts as the other's kind of nothing. */
  public static int compare(Scalar left, Scalar right) {
    if (left instanceof Num a && right instanceof Num b) {
      return compare(a.value(), b.value());
    }
    if (left instanceof Text a && right instanceof Text b) {
      return compareText(a.value(), b.value());
    }
    if (left instanceof Empty) {
      return right instanceof Empty ? 0 : compare(nothingLike(right), right);
    }
    return right instanceof Empty
        ? compare(left, nothingLike(left))
        : Integer.compare(rank(left), rank(right));
  }

  /** Numbers that agree to 15 digits are equal. */
  public static int compare(double left, double right) {
    return left == right || Math.abs(left - right) > 1e-13 * Math.abs(left)
        ? (left < right ? -1 : left > right ? 1 : 0)
        : NumberComparer.compare(left, right);
  }

  public static boolean equal(Scalar left, Scalar right) {
    return (left instanceof Text a && right instanceof Text b)
        ? a.value().equalsIgnoreCase(b.value())
        : compare(left, right) == 0;
  }

  /** The order of a sort, in which errors and then blanks come last. */
  public static int sort(Scalar left, Scalar right) {
    return rank(left) != rank(right) || left instanceof ErrorValue
        ? Integer.compare(rank(left), rank(right))
        : compare(left, right);
  }

  public static boolean sameKind(Scalar left, Scalar right) {
    return left.getClass() == right.getClass();
  }

  /** Equal for the values that an exact lookup takes as the same. */
  public static Scalar key(Scalar value) {
    return value instanceof Text text ? new Text(fold(text.value())) : value;
  }

  /** Lower case, letter for letter, so that positions stay. */
  public static String fold(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toLowerCase(Character.toUpperCase(letters[i]));
    }
    return new String(letters);
  }

  private static int compareText(String left, String right) {
    int byLetters = Arrays.compare(weights(left), weights(right));
    if (byLetters != 0) {
      return byLetters;
    }
    return left.length() != right.length()
        ? Integer.compare(left.length(), right.length())
        : left.compareToIgnoreCase(right);
  }

  /** Hyphens, apostrophes and accents only break ties. */
  private static int[] weights(String text) {
    return fold(text).chars().filter(c -> c != '-' && c != '\'').map(Ordering::weight).toArray();
  }

  private static int weight(int letter) {
    int known = ALPHABET.indexOf(letter);
    if (known < 0) {
      known =
          ALPHABET.indexOf(
              Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD).charAt(0));
    }
    return known >= 0 ? known : ALPHABET.length() + letter;
  }

  private static Scalar nothingLike(Scalar value) {
    return value instanceof Text ? Text.EMPTY : value instanceof Bool ? Bool.FALSE : Num.ZERO;
  }

  private static int rank(Scalar value) {
    if (value instanceof Bool flag) {
      return flag.isTrue() ? 3 : 2;
    }
    return value instanceof Num
        ? 0
        : value instanceof Text ? 1 : value instanceof ErrorValue ? 4 : 5;
  }
}
