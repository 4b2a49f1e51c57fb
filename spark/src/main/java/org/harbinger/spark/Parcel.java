package org.harbinger.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harbinger.api.Execution;
import org.harbinger.api.InputException;
import org.harbinger.api.Plugin;
import org.harbinger.api.PluginContext;
import org.harbinger.api.job.JobContext;
import org.harbinger.api.job.JobResult;
import org.harbinger.api.job.Jobs;
import org.harbinger.core.Harbinger;
import org.jspecify.annotations.Nullable;

/**
 * What executors need: the serialised jobs with their data, and the jars of each plug-in folder.
 * Spark keeps one copy on each executor, so all its tasks share one set-up.
 */
final class Parcel implements Serializable {
  private static final long serialVersionUID = 1;

  /** The name that the core gives the class loader of a plug-in folder. */
  private static final String FOLDER_LOADER = "harbinger-plugins";

  private final byte[] jobs;
  private final List<List<byte[]>> folders = new ArrayList<>();
  private transient @Nullable IntFunction<JobResult> prepared;

  Parcel(Jobs jobs, PluginContext plugins) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(jobs);
      }
      for (ClassLoader loader :
          plugins.all().stream()
              .filter(Parcel::isInFolder)
              .map(plugin -> plugin.getClass().getClassLoader())
              .distinct()
              .toList()) {
        List<byte[]> jars = new ArrayList<>();
        for (URL jar : ((URLClassLoader) loader).getURLs()) {
          jars.add(Files.readAllBytes(path(jar)));
        }
        folders.add(jars);
      }
    } catch (IOException e) {
      throw new InputException(
          "The jobs cannot be sent to Spark ("
              + e
              + "); a path function may use only serialisable values.",
          e);
    }
    this.jobs = bytes.toByteArray();
  }

  private static boolean isInFolder(Plugin<?> plugin) {
    return plugin.getClass().getClassLoader() instanceof URLClassLoader loader
        && FOLDER_LOADER.equals(loader.getName());
  }

  /** Returns the jars on the class path that hold Harbinger or a plug-in. */
  static Set<Path> ownJars(PluginContext plugins) {
    return Stream.concat(
            Stream.<Class<?>>of(Plugin.class, Harbinger.class, Parcel.class),
            plugins.all().stream()
                .filter(plugin -> !isInFolder(plugin))
                .<Class<?>>map(Object::getClass))
        .map(type -> path(type.getProtectionDomain().getCodeSource().getLocation()))
        .filter(Files::isRegularFile)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Path path(URL location) {
    try {
      return Path.of(location.toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  synchronized IntFunction<JobResult> open() {
    if (prepared == null) {
      try {
        // Spark gives each task one core.
        JobContext context =
            Harbinger.create(unpack()).withExecution(Execution.serial()).jobContext();
        prepared = read(context.plugins()).prepare(context);
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException("An executor cannot open the jobs.", e);
      }
    }
    return prepared;
  }

  private List<Path> unpack() throws IOException {
    List<Path> paths = new ArrayList<>();
    for (List<byte[]> jars : folders) {
      Path folder = Files.createTempDirectory("harbinger-plugins");
      folder.toFile().deleteOnExit();
      for (int i = 0; i < jars.size(); i++) {
        Files.write(folder.resolve(String.format(Locale.ROOT, "%05d.jar", i)), jars.get(i))
            .toFile()
            .deleteOnExit();
      }
      paths.add(folder);
    }
    return paths;
  }

  private Jobs read(PluginContext plugins) throws IOException, ClassNotFoundException {
    List<ClassLoader> loaders =
        Stream.concat(
                Stream.of(Thread.currentThread().getContextClassLoader()),
                plugins.all().stream().map(plugin -> plugin.getClass().getClassLoader()))
            .distinct()
            .toList();
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(jobs)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            for (ClassLoader loader : loaders) {
              try {
                return Class.forName(type.getName(), false, loader);
              } catch (ClassNotFoundException e) {
                // A plug-in's own jobs are known only to its loader.
              }
            }
            return super.resolveClass(type);
          }
        }) {
      return (Jobs) in.readObject();
    }
  }
}
