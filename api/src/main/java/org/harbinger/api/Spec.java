package org.harbinger.api;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A plug-in's id with its options, written {@code id} or {@code id:key=value,key=value}. */
public final class Spec implements Serializable {
  private static final long serialVersionUID = 1;

  private final String id;
  private final Map<String, String> options;

  private Spec(String id, Map<String, String> options) {
    this.id = id;
    this.options = Collections.unmodifiableMap(options);
  }

  /**
   * Parses the written form.
   *
   * @throws InputException if it is malformed or repeats a key
   */
  public static Spec parse(String text) {
    int colon = text.indexOf(':');
    String id = (colon < 0 ? text : text.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
    Map<String, String> options = new LinkedHashMap<>();
    if (colon >= 0) {
      for (String pair : text.substring(colon + 1).split(",", -1)) {
        int equals = pair.indexOf('=');
        if (equals < 1) {
          throw new InputException(
              "Cannot read '" + text + "'; write it as id or id:key=value,key=value.");
        }
        String key = pair.substring(0, equals).strip();
        if (options.put(key, pair.substring(equals + 1).strip()) != null) {
          throw new InputException("'" + text + "' sets '" + key + "' twice; give it once.");
        }
      }
    }
    return new Spec(id, options);
  }

  public String id() {
    return id;
  }

  public Map<String, String> options() {
    return options;
  }

  public Spec with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(key, value);
    return new Spec(id, changed);
  }

  public Spec without(String key) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.remove(key);
    return new Spec(id, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spec spec && id.equals(spec.id) && options.equals(spec.options);
  }

  @Override
  public int hashCode() {
    return 31 * id.hashCode() + options.hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", id + ":", "").setEmptyValue(id);
    options.forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }
}
