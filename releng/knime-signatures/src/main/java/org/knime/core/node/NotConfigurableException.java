package org.knime.core.node;

public class NotConfigurableException extends Exception {}
