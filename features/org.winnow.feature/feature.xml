<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.winnow.feature" label="Winnow" version="1.0.0.qualifier" provider-name="Winnow">
  <description>Nodes that separate signal from noise in spectrometer data.</description>
  <copyright>Copyright (c) 2026 The Winnow contributors</copyright>
  <license url="https://opensource.org/license/mit">
MIT License

Copyright (c) 2026 The Winnow contributors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

Embedded libraries

The bundle org.winnow.knime holds these libraries, each as an unchanged jar in its folder lib, where
it can be replaced. Each keeps its own licence, and its source is published beside it on Maven Central.

Apache License 2.0, https://www.apache.org/licenses/LICENSE-2.0
  Aalto XML: aalto-xml.jar
  Apache Commons Compress: commons-compress.jar
  Apache Commons IO: commons-io.jar
  Apache Commons Lang: commons-lang3.jar
  Apache Commons Math: commons-math3.jar
  fastexcel: fastexcel-reader.jar
  LZ4 Java: lz4-java.jar
  LZF Compressor: compress-lzf.jar

BSD 2-Clause License, https://opensource.org/license/bsd-2-clause
  JLargeArrays: JLargeArrays.jar
  JTransforms: JTransforms.jar
  Stax2 API: stax2-api.jar

GNU Lesser General Public License 2.1 or later, https://www.gnu.org/licenses/old-licenses/lgpl-2.1.html
  JFreeChart: jfreechart.jar

MIT License, https://opensource.org/license/mit
  jHDF: jhdf.jar
  SLF4J: slf4j-api.jar, slf4j-nop.jar
  </license>
  <plugin id="org.winnow.knime" version="0.0.0"/>
</feature>
