"""h5py only reading contiguous files with noise in every cell."""

import harness
import particle_files

harness.run(particle_files.read, particle_files.answer)
