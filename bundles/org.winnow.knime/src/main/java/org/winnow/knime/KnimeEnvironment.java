/** What KNIME knows about a node before any data flow. */
record KnimeEnvironment(Specs specs, Map<String, Object> variables, Locations locations) implements Environment {
  @Override
  public Optional<Schema> schema(Input input) {
    return specs.schema(input);
  }

  @Override
  public Path resolve(String location) {
    return locations.resolve(location);
  }
}
