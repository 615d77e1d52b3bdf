<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/" level-id="winnow" name="Winnow" icon="icons/winnow.png"
      description="Separate signal from noise in spectrometer data."/>
    <category path="/winnow" level-id="data" name="Data" icon="icons/read.png"
      description="Read instrument files, or simulate data."/>
    <category path="/winnow" level-id="denoising" name="Denoising" icon="icons/denoise.png"
      after="data" description="Remove noise from spectra, then find peaks and time pulses."/>
    <category path="/winnow" level-id="despiking" name="Despiking" icon="icons/despike.png"
      after="denoising" description="Remove spikes from time series and interferograms."/>
    <category path="/winnow" level-id="peak-fitting" name="Peak Fitting" icon="icons/fit-peaks.png"
      after="despiking" description="Fit and calibrate peaks in counted spectra."/>
    <category path="/winnow" level-id="event-noise" name="Event Noise" icon="icons/separate.png"
      after="peak-fitting" description="Separate real events from instrument noise."/>
    <category path="/winnow" level-id="light-scattering" name="Light Scattering" icon="icons/ls-analyze.png"
      after="event-noise" description="Size and categorize single particles."/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes" id="data">
    <node category-path="/winnow/data" factory-class="org.winnow.knime.nodes.ExampleDataNodeFactory"/>
    <node category-path="/winnow/data" factory-class="org.winnow.knime.nodes.SpectrumReaderNodeFactory"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes" id="denoising">
    <node category-path="/winnow/denoising" factory-class="org.winnow.knime.nodes.SvdDenoiserNodeFactory"/>
    <node category-path="/winnow/denoising" factory-class="org.winnow.knime.nodes.PeakDetectorNodeFactory"/>
    <node category-path="/winnow/denoising" factory-class="org.winnow.knime.nodes.PulseTimerNodeFactory"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes" id="despiking">
    <node category-path="/winnow/despiking" factory-class="org.winnow.knime.nodes.WaveletDespikerNodeFactory"/>
    <node category-path="/winnow/despiking" factory-class="org.winnow.knime.nodes.InterferogramTransformNodeFactory"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes" id="peak-fitting">
    <node category-path="/winnow/peak-fitting" factory-class="org.winnow.knime.nodes.BayesianPeakFitterNodeFactory"/>
    <node category-path="/winnow/peak-fitting" factory-class="org.winnow.knime.nodes.MassCalibratorNodeFactory"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes" id="event-noise">
    <node category-path="/winnow/event-noise" factory-class="org.winnow.knime.nodes.NoiseCalibratorNodeFactory"/>
    <node category-path="/winnow/event-noise" factory-class="org.winnow.knime.nodes.NoiseForwardModelNodeFactory"/>
    <node category-path="/winnow/event-noise" factory-class="org.winnow.knime.nodes.KdeNodeFactory"/>
    <node category-path="/winnow/event-noise" factory-class="org.winnow.knime.nodes.MonteCarloSeparatorNodeFactory"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes" id="light-scattering">
    <node category-path="/winnow/light-scattering" factory-class="org.winnow.knime.nodes.LsIndexerNodeFactory"/>
    <node category-path="/winnow/light-scattering" factory-class="org.winnow.knime.nodes.LsAnalyzerNodeFactory"/>
    <node category-path="/winnow/light-scattering" factory-class="org.winnow.knime.nodes.LsCategorizerNodeFactory"/>
    <node category-path="/winnow/light-scattering" factory-class="org.winnow.knime.nodes.LsSummaryNodeFactory"/>
  </extension>
</plugin>
