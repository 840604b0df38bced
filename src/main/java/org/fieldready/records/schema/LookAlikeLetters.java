package org.fieldready.records.schema;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The letters that look alike in Latin and Cyrillic, and so are typed for each other. */
public final class LookAlikeLetters {
  private static final String CYRILLIC = "АВЕІКМНОРСТУХаеіорсух";
  private static final String LATIN = "ABEIKMHOPCTYXaeiopcyx";
  private static final String SMALL_CYRILLIC = "авеікмнорстухз";
  private static final String SMALL_LATIN = "abeikmhopctyx3";
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private LookAlikeLetters() {}

  /** What is equal for all names that look alike, in any case. The letter З passes for a 3. */
  public static String skeleton(String name) {
    return replaced(name.toLowerCase(Locale.ROOT), SMALL_CYRILLIC, SMALL_LATIN);
  }

  /** The text with each word that mixes the two alphabets put into the one that it is meant in. */
  public static String unmixed(String text) {
    return text.chars().noneMatch(LookAlikeLetters::isCyrillic)
        ? text
        : WORD.matcher(text)
            .replaceAll(word -> Matcher.quoteReplacement(unmixedWord(word.group())));
  }

  public static boolean isCyrillic(int letter) {
    return Character.UnicodeScript.of(letter) == Character.UnicodeScript.CYRILLIC;
  }

  private static String unmixedWord(String word) {
    long cyrillic = word.chars().filter(LookAlikeLetters::isCyrillic).count();
    if (cyrillic == 0 || cyrillic == word.length()) {
      return word;
    }
    String inCyrillic = replaced(word, LATIN, CYRILLIC);
    String inLatin = replaced(word, CYRILLIC, LATIN);
    boolean canBeLatin = inLatin.chars().noneMatch(LookAlikeLetters::isCyrillic);
    if (inCyrillic.chars().allMatch(LookAlikeLetters::isCyrillic)
        && (!canBeLatin || 2 * cyrillic >= word.length())) {
      return inCyrillic;
    }
    return canBeLatin ? inLatin : word;
  }

  private static String replaced(String text, String from, String to) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int place = from.indexOf(letters[i]);
      letters[i] = place < 0 ? letters[i] : to.charAt(place);
    }
    return new String(letters);
  }
}
