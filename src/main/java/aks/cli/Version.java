package aks.cli;

import picocli.CommandLine.IVersionProvider;

/** The version, which the build copies from the pom into the jar's manifest. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    String version = Version.class.getPackage().getImplementationVersion();
    return new String[] {"aks " + (version == null ? "(not packaged)" : version)};
  }
}
