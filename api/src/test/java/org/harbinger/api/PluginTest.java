package org.harbinger.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
  private static final Option<Integer> SIZE =
      Option.integer("size", 1, 9, "how many").withDefault(3);
  private static final Option<String> KIND = Option.choice("kind", List.of("a", "b"), "which");

  private static final class Echo extends Plugin<String> {
    Echo() {
      super(String.class, "echo", "repeats", SIZE, KIND);
    }

    @Override
    public String create(Options options, PluginContext context) {
      return options.get(KIND).repeat(options.get(SIZE));
    }
  }

  @Test
  void takesValuesDefaultsAndProvenanceFromOneDeclaration() {
    assertThat(new Echo().create(Spec.parse("Echo: kind = B"))).isEqualTo("bbb");
    assertThat(new Echo().validate(Spec.parse("echo:kind=b")).resolved())
        .hasToString("echo:size=3,kind=b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo:size=10|from 1 to 9",
        "echo:size=x|not 'x'",
        "echo:sise=1|size, kind",
        "other|choose from echo",
        "echo:size|id:key=value",
        "echo:size=1,size=2|twice"
      })
  void explainsABadSpec(String spec, String message) {
    assertThatThrownBy(() -> new Echo().create(Spec.parse(spec)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
