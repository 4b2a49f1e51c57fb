package org.harbinger.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was guessed while one file was read, and what the user should be told. */
final class Reading {
  final String file;
  final Map<String, String> guesses = new LinkedHashMap<>();
  final Map<String, String> overrides = new LinkedHashMap<>();
  final List<String> notices = new ArrayList<>();

  Reading(String file) {
    this.file = file;
  }

  void guess(String what, Object value, String option) {
    guesses.put(what, value.toString());
    overrides.put(what, option);
  }

  void notice(String sentence) {
    notices.add(sentence);
  }
}
