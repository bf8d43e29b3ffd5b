package org.crossmul.harness.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.NumberType;
import org.crossmul.harness.catalog.Catalog;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.plugins.Plugin;
import org.crossmul.harness.plugins.ServiceEntry;
import org.crossmul.harness.plugins.ServiceRegistry;
import org.crossmul.harness.plugins.ServiceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The columns are {@code --type}, {@code --engines}, the engines of {@code --plugin}, and {@code
 * --ops}.
 */
class TypeChoiceTest {
  private static final Plugin USERS =
      new Plugin(Plugin.Origin.NAMED, "x.jar", List.of(), List.of());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''              | ''              | ''              | multiply         | [float64]
          ''              | pair            | pair            | multiply         | [float64]
          ''              | ''              | floats          | multiply         | [float32]
          ''              | vector          | floats          | multiply         | [float32]
          ''              | floats,vector   | floats,doubles  | multiply         | [float32]
          FLOAT32         | ''              | floats,doubles  | multiply         | [float32]
          float64         | vector          | floats          | inverse          | [float64]
          both            | floats,strassen | floats          | multiply,inverse | [float64, float32]
          float32,float64 | ''              | ''              | multiply         | [float64, float32]
          both            | vector          | ''              | inverse          | [float64]
          """)
  void theTypesFollowTheOptionAndThenTheEngines(
      String types, String engines, String brought, String ops, String expected) {
    assertThat(resolve(types, engines, brought, ops)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          float   | ''              | ''             | multiply         | --type must be float64, float32 or both
          float32 | strassen        | ''             | multiply         | strassen is a float64 engine, and this run is float32;
          float64 | floats          | floats         | multiply         | floats is a float32 engine, and this run is float64;
          float32 | ''              | doubles        | multiply         | doubles is a float64 engine
          ''      | floats,strassen | floats         | multiply         | float32 because floats has only float32
          ''      | ''              | floats,doubles | multiply         | doubles is a float64 engine
          ''      | floats          | floats         | multiply,inverse | floats is a float32 engine, and inverse needs float64
          both    | floats,vector   | floats         | inverse          | floats is a float32 engine, and inverse needs float64
          float32 | vector          | ''             | det              | this run is float32, and det needs float64
          """)
  void whatHasNoneOfTheTypesIsRefusedByName(
      String types, String engines, String brought, String ops, String message) {
    assertThatExceptionOfType(UsageException.class)
        .isThrownBy(() -> resolve(types, engines, brought, ops))
        .withMessageContaining(message);
  }

  @Test
  void aFloatPluginUnderTheIdOfABuiltInDoubleEngineStillChoosesFloat32() {
    ServiceRegistry registry =
        with(ServiceRegistry.EMPTY, Plugin.BUILT_IN, "strassen")
            .with("strassen", new ServiceEntry(USERS, ServiceType.FLOAT_ENGINE, "Mine"));

    assertThat(new TypeChoice(List.of(), TypeChoice.ANY.variants()).resolve(List.of(), registry))
        .containsExactly(NumberType.FLOAT32);
  }

  private static List<NumberType> resolve(
      String types, String engines, String brought, String ops) {
    ServiceRegistry registry = with(ServiceRegistry.EMPTY, Plugin.BUILT_IN, "vector", "strassen");
    return TypeChoice.parse(words(types), words(ops).stream().map(Catalog::variant).toList())
        .resolve(
            words(engines).stream().map(EngineSpec::parse).toList(),
            with(registry, USERS, words(brought).toArray(String[]::new)));
  }

  private static ServiceRegistry with(ServiceRegistry registry, Plugin plugin, String... ids) {
    for (String id : ids) {
      List<ServiceType> services =
          switch (id) {
            case "floats" -> List.of(ServiceType.FLOAT_ENGINE);
            case "doubles", "strassen" -> List.of(ServiceType.ENGINE);
            default -> List.of(ServiceType.ENGINE, ServiceType.FLOAT_ENGINE);
          };
      for (ServiceType service : services) {
        registry = registry.with(id, new ServiceEntry(plugin, service, id));
      }
    }
    return registry;
  }

  private static List<String> words(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(","));
  }
}
