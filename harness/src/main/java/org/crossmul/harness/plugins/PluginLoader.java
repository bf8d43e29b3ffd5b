package org.crossmul.harness.plugins;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crossmul.api.AnyEngine;
import org.crossmul.api.EngineCatalog;
import org.crossmul.api.EngineException;
import org.crossmul.api.EngineSpec;
import org.crossmul.api.OperationProvider;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.system.FileErrors;

/** Loads plugins' classes into this JVM and runs their constructors. */
public final class PluginLoader {
  /** {@link ServiceLoader} does not promise to get past an error, so only so many are read. */
  private static final int MOST_ERRORS = 20;

  /** How an exception's text names a class that could not be loaded. */
  private static final Pattern NOT_LOADED =
      Pattern.compile(
          "(?:NoClassDefFoundError|ClassNotFoundException|UnsupportedClassVersionError): ([\\p{javaJavaIdentifierPart}./]+)");

  private static final Pattern NOT_LINKED = Pattern.compile("UnsatisfiedLinkError: (.*)");

  private final Map<Plugin, PluginClassLoader> loaders = new ConcurrentHashMap<>();

  /**
   * Returns the classes that a plugin offers. It compiles any sources, and runs none of the code.
   *
   * @param problems is told why a class that the plugin names cannot be loaded
   * @throws UsageException if the plugin does not compile, or names no class at all
   */
  public List<ServiceEntry> entries(Plugin found, Consumer<String> problems) {
    Plugin plugin = PluginCompiler.compile(found);
    List<ServiceEntry> entries = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (ServiceType service : ServiceType.values()) {
      for (Class<?> type : serviceClasses(plugin, service, errors)) {
        entries.add(new ServiceEntry(plugin, service, type.getName()));
      }
    }
    if (entries.isEmpty() && errors.isEmpty() && plugin.origin() == Plugin.Origin.NAMED) {
      String why =
          plugin.classes().isEmpty()
              ? "its service file names no class"
              : "it needs a MultiplicationEngine or FloatEngine with a constructor without parameters";
      throw new UsageException(plugin.source() + " holds no engine: " + why);
    }
    errors.stream().distinct().forEach(problems);
    return entries;
  }

  private List<Class<?>> serviceClasses(Plugin plugin, ServiceType service, List<String> errors) {
    List<Class<?>> types = new ArrayList<>();
    for (String name : plugin.classes()) {
      try {
        Class<?> type = Class.forName(name, false, loader(plugin));
        if (service.type().isAssignableFrom(type) && standsAlone(type)) {
          types.add(type);
        }
      } catch (ClassNotFoundException | LinkageError e) {
        errors.add(ErrorText.explain(e));
      }
    }
    ClassLoader services =
        loader(plugin) instanceof PluginClassLoader own ? own.withOwnServices() : loader(plugin);
    Iterator<? extends ServiceLoader.Provider<?>> providers =
        ServiceLoader.load(service.type(), services).stream().iterator();
    while (errors.size() < MOST_ERRORS) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        types.add(providers.next().type());
      } catch (ServiceConfigurationError | LinkageError e) {
        errors.add(ErrorText.explain(e));
      }
    }
    return types;
  }

  /** Whether a class in a source file is an engine in its own right, and not a part of one. */
  private static boolean standsAlone(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers())
        && (type.getEnclosingClass() == null || Modifier.isPublic(type.getModifiers()))
        && Arrays.stream(type.getDeclaredConstructors()).anyMatch(c -> c.getParameterCount() == 0);
  }

  /**
   * Makes an instance of {@code entry} to ask for its id.
   *
   * @throws EngineException if it cannot be made or its id is malformed
   */
  public String identify(ServiceEntry entry) {
    String id =
        switch (entry.service()) {
          case ENGINE, FLOAT_ENGINE -> {
            try (AnyEngine engine = create(entry, AnyEngine.class)) {
              yield engine.id();
            }
          }
          case PROVIDER -> create(entry, OperationProvider.class).id();
          case TEXTBOOK -> create(entry, TextbookMethod.class).id();
        };
    if (id == null || !EngineSpec.isId(id)) {
      throw new EngineException(
          "its id '%s' is refused; use up to 64 letters, digits, '.', '-' and '_', from a letter or digit"
              .formatted(ErrorText.oneLine(String.valueOf(id))));
    }
    return id;
  }

  /** Returns the registry's engines. Each plugin is loaded when it is first asked for. */
  public EngineCatalog catalog(ServiceRegistry registry) {
    EngineCatalog catalog = EngineCatalog.empty();
    for (var byId : registry.entries().entrySet()) {
      ServiceEntry entry = byId.getValue();
      if (entry.service().isEngine()) {
        ServiceRegistry.Key key = byId.getKey();
        catalog = catalog.with(key.type(), key.id(), () -> create(entry, AnyEngine.class));
      }
    }
    return catalog;
  }

  /**
   * Returns a new instance of {@code entry}. A plugin's loader becomes this thread's context class
   * loader, which is where libraries look for their resources.
   */
  public <T> T create(ServiceEntry entry, Class<T> service) {
    ClassLoader loader = loader(entry.plugin());
    if (entry.plugin().origin() != Plugin.Origin.BUILT_IN) {
      Thread.currentThread().setContextClassLoader(loader);
    }
    try {
      var constructor = Class.forName(entry.className(), true, loader).getDeclaredConstructor();
      constructor.setAccessible(true);
      return service.cast(constructor.newInstance());
    } catch (InvocationTargetException e) {
      throw new EngineException("its constructor threw " + ErrorText.explain(e), e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new EngineException(ErrorText.explain(e), e);
    }
  }

  /**
   * Returns a message for the user, if a failure says nothing of the engine: it came of a full
   * disk, or of a class or native library that cannot be loaded.
   *
   * @param failure the text of an exception and its causes
   */
  public Optional<String> outsideCause(String failure) {
    return FileErrors.fullDisk(failure)
        .or(() -> missingClass(failure))
        .or(() -> missingNativeCode(failure));
  }

  /** As {@link #outsideCause(String)}, for what a call threw. */
  public Optional<String> outsideCause(Throwable thrown) {
    return outsideCause(
        ErrorText.chain(thrown).stream().map(String::valueOf).collect(Collectors.joining("\n")));
  }

  private static Optional<String> missingNativeCode(String failure) {
    return NOT_LINKED
        .matcher(failure)
        .results()
        .findFirst()
        .map(found -> ErrorText.oneLine(found.group(1)))
        .map(
            "a native library does not load (%s); install it, or check that its folder can be written and allows programs"
                ::formatted);
  }

  /**
   * A class is loaded when it is first used, which may be in any call. A library that looks for an
   * optional class and does without it causes no failure.
   */
  private Optional<String> missingClass(String failure) {
    for (MatchResult match : NOT_LOADED.matcher(failure).results().toList()) {
      for (var loader : loaders.entrySet()) {
        Optional<Throwable> why = loader.getValue().failure(match.group(1).replace('/', '.'));
        if (why.isPresent()) {
          return Optional.of(
              "cannot load " + loader.getKey().source() + ": " + ErrorText.explain(why.get()));
        }
      }
    }
    return Optional.empty();
  }

  private ClassLoader loader(Plugin plugin) {
    return plugin.origin() == Plugin.Origin.BUILT_IN
        ? PluginLoader.class.getClassLoader()
        : loaders.computeIfAbsent(plugin, p -> new PluginClassLoader(p.classPath()));
  }
}
