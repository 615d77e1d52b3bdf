"""h5py only reading contiguous files of 16-bit integers."""

import harness
import particle_files

harness.run(particle_files.read, particle_files.answer)
