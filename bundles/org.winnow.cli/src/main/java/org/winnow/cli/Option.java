package org.winnow.cli;

/**
 * A flag of a command.
 *
 * @param key the flag without its dashes
 * @param placeholder what stands for the value in the help; empty for a switch
 */
record Option(String key, Form form, String placeholder, String help) {

  enum Form {
    /** Present or absent. */
    SWITCH,
    /** On as {@code --key}, off as {@code --no-key}, or either as {@code --key=value}. */
    ON_OR_OFF,
    VALUE,
    REQUIRED_VALUE,
    /** May be given several times. */
    VALUES
  }

  static Option value(String key, String placeholder, String help) {
    return new Option(key, Form.VALUE, placeholder, help);
  }

  String flag() {
    return "--" + key;
  }

  String negatedFlag() {
    return "--no-" + key;
  }

  /** As the help shows it. */
  String synopsis() {
    return form == Form.ON_OR_OFF ? "--[no-]" + key : (flag() + " " + placeholder).strip();
  }
}
