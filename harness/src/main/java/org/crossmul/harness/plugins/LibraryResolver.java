package org.crossmul.harness.plugins;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.crossmul.harness.console.UsageException;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ArtifactTransferException;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.transfer.TransferResource;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;

/** Finds libraries with Maven's resolver, the user's Maven settings and their local repository. */
final class LibraryResolver {
  /** Maven's own limits are 10 seconds to connect, and half an hour of silence. */
  private static final Map<String, Integer> TIMEOUT_MILLIS =
      Map.of(
          ConfigurationProperties.CONNECT_TIMEOUT, 5_000,
          ConfigurationProperties.REQUEST_TIMEOUT, 30_000);

  private final Context maven;
  private final List<Coordinates> libraries;

  private LibraryResolver(Context maven, List<Coordinates> libraries) {
    this.maven = maven;
    this.libraries = libraries;
  }

  /**
   * Returns the jars of the libraries, and of all that they need at run time. No repository is
   * asked if the local one has them all.
   *
   * @param notes is told what is fetched
   */
  static List<Path> jars(List<Coordinates> libraries, Consumer<String> notes) {
    var settings = ContextOverrides.create();
    mavenHome().ifPresent(settings::withMavenSystemHomeOverride);
    return jars(libraries, settings, notes);
  }

  static List<Path> jars(
      List<Coordinates> libraries, ContextOverrides.Builder settings, Consumer<String> notes) {
    try (Context maven = startMaven(settings)) {
      LibraryResolver resolver = new LibraryResolver(maven, libraries);
      try {
        return resolver.resolve(resolver.localSession());
      } catch (RepositoryException notAllLocal) {
        return resolver.resolve(resolver.remoteSession(notes));
      }
    } catch (RepositoryException | SettingsBuildingException | UncheckedIOException e) {
      throw new UsageException(explain(e, libraries), e);
    }
  }

  private static Context startMaven(ContextOverrides.Builder settings) {
    try {
      return Runtimes.INSTANCE.getRuntime().create(settings.withUserSettings(true).build());
    } catch (RuntimeException e) {
      String why = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      throw new UsageException(
          "//DEPS cannot use your Maven settings: %s\nCorrect them, or give the jars with --classpath."
              .formatted(ErrorText.oneLine(why)),
          e);
    }
  }

  /** The Maven that the user runs has settings too, which often name a company's mirror. */
  private static Optional<Path> mavenHome() {
    if (System.getProperty("maven.home", System.getenv("MAVEN_HOME")) != null) {
      return Optional.empty();
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, "mvn"))
        .filter(File::isFile)
        .findFirst()
        .map(mvn -> PluginFiles.realPath(mvn.toPath()).resolveSibling("..").normalize());
  }

  /** Takes a local file whichever repository it came from, but no jar without its POM. */
  private RepositorySystemSession localSession() {
    var session = new DefaultRepositorySystemSession(maven.repositorySystemSession());
    var local = new LocalRepository(session.getLocalRepository().getBasedir(), "simple");
    return session
        .setOffline(true)
        .setCache(null)
        .setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, true))
        .setLocalRepositoryManager(
            maven.repositorySystem().newLocalRepositoryManager(session, local));
  }

  private RepositorySystemSession remoteSession(Consumer<String> notes)
      throws SettingsBuildingException {
    var session = new DefaultRepositorySystemSession(maven.repositorySystemSession());
    Map<String, Object> properties = new HashMap<>(TIMEOUT_MILLIS);
    properties.putAll(session.getConfigProperties());
    return session
        .setOffline(isOffline())
        .setConfigProperties(properties)
        .setTransferListener(new Announcer(notes));
  }

  /** The resolver applies all the settings but this one. */
  private boolean isOffline() throws SettingsBuildingException {
    var files =
        new DefaultSettingsBuildingRequest()
            .setSystemProperties(System.getProperties())
            .setUserSettingsFile(maven.mavenUserHome().settingsXml().toFile());
    if (maven.mavenSystemHome() != null) {
      files.setGlobalSettingsFile(maven.mavenSystemHome().settingsXml().toFile());
    }
    return new DefaultSettingsBuilderFactory()
        .newInstance()
        .build(files)
        .getEffectiveSettings()
        .isOffline();
  }

  private List<Path> resolve(RepositorySystemSession session) throws RepositoryException {
    List<Dependency> managed = new ArrayList<>();
    for (Coordinates library : libraries) {
      if (library.type().equals("pom")) {
        var request =
            new ArtifactDescriptorRequest(
                artifact(library, managed), maven.remoteRepositories(), "");
        managed.addAll(
            maven
                .repositorySystem()
                .readArtifactDescriptor(session, request)
                .getManagedDependencies());
      }
    }
    List<Dependency> direct =
        libraries.stream()
            .map(library -> new Dependency(artifact(library, managed), JavaScopes.COMPILE))
            .toList();
    var request =
        new DependencyRequest(
            new CollectRequest(direct, managed, maven.remoteRepositories()),
            DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME));
    return maven
        .repositorySystem()
        .resolveDependencies(session, request)
        .getArtifactResults()
        .stream()
        .map(ArtifactResult::getArtifact)
        .filter(artifact -> artifact.getExtension().equals("jar"))
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }

  private static Artifact artifact(Coordinates library, List<Dependency> managed) {
    String version =
        !library.version().isEmpty()
            ? library.version()
            : managed.stream()
                .map(Dependency::getArtifact)
                .filter(a -> library.name().equals(a.getGroupId() + ":" + a.getArtifactId()))
                .map(Artifact::getVersion)
                .findFirst()
                .orElseThrow(() -> Coordinates.malformed(library.name(), library.place()));
    return new DefaultArtifact(
        library.group(), library.artifact(), library.classifier(), library.type(), version);
  }

  /** Blames the line whose library the resolver names; for a library's library, the first line. */
  private static String explain(Exception failure, List<Coordinates> libraries) {
    List<Throwable> chain = ErrorText.chain(failure);
    String why = String.valueOf(chain.get(chain.size() - 1).getMessage());
    String all = chain.toString();
    Coordinates blamed =
        libraries.stream()
            .filter(library -> all.contains(library.name() + ":"))
            .findFirst()
            .orElse(libraries.get(0));
    String cause =
        chain.stream()
            .filter(ArtifactTransferException.class::isInstance)
            .map(Throwable::getMessage)
            .findFirst()
            .orElse(why);
    return "%s: cannot get a library: %s\nCheck the coordinates, the network and ~/.m2/settings.xml, or give the jars with --classpath."
        .formatted(blamed.place(), ErrorText.oneLine(cause));
  }

  /** Names each file that is fetched, except the small ones that only describe others. */
  private static final class Announcer extends AbstractTransferListener {
    private final Consumer<String> notes;

    Announcer(Consumer<String> notes) {
      this.notes = notes;
    }

    @Override
    public void transferStarted(TransferEvent event) {
      TransferResource file = event.getResource();
      if (!file.getResourceName().matches(".*\\.(pom|xml)")) {
        notes.accept("fetching " + file.getResourceName() + " from " + file.getRepositoryId());
      }
    }
  }
}
