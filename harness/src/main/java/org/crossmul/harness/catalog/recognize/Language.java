package org.crossmul.harness.catalog.recognize;

import org.crossmul.harness.operation.check.RandomInput;
import org.crossmul.harness.oracle.ChomskyRules;

/** Languages over a and b whose words can be recognized without a parser. */
enum Language {
  /** Highly ambiguous, with a full chart. */
  EQUAL_COUNTS("as many a as b", "SSS SAB SBA SAX SBY XSB YSA Aa Bb"),
  /** Unambiguous, so that one lost split loses the word. */
  BRACKETS("balanced brackets", "SPS SAB SAT PAB PAT TSB Aa Bb"),
  PALINDROMES("palindromes", "SAX SBY SAA SBB Sa Sb XSA YSB Aa Bb");

  final String title;
  private final String rules;

  Language(String title, String rules) {
    this.title = title;
    this.rules = rules;
  }

  ChomskyRules rules() {
    return ChomskyRules.of(rules);
  }

  boolean contains(String word) {
    if (this == PALINDROMES) {
      return new StringBuilder(word).reverse().toString().equals(word);
    }
    int depth = 0;
    for (int i = 0; i < word.length() && (depth >= 0 || this == EQUAL_COUNTS); i++) {
      depth += word.charAt(i) == 'a' ? 1 : -1;
    }
    return depth == 0;
  }

  /** Returns a random word of the language, of n letters rounded up to an even number. */
  String member(RandomInput random) {
    int half = (random.n() + 1) / 2;
    if (this == PALINDROMES) {
      String start = ChomskyRules.word(random.generator(), "ab", half);
      return start + new StringBuilder(start).reverse();
    }
    StringBuilder word = new StringBuilder();
    int depth = 0;
    for (int place : random.order(2 * half)) {
      int next = depth + (place < half ? 1 : -1);
      // Folding the walk at zero keeps it from going below.
      boolean rises = this == BRACKETS ? Math.abs(next) > Math.abs(depth) : next > depth;
      word.append(rises ? 'a' : 'b');
      depth = next;
    }
    return word.toString();
  }

  /** Returns a word of the language with one letter changed, which is then not in it. */
  String nearMiss(RandomInput random) {
    char[] word = member(random).toCharArray();
    int at = random.generator().nextInt(word.length);
    word[at] = word[at] == 'a' ? 'b' : 'a';
    return new String(word);
  }
}
