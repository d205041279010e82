#pragma once

namespace shadelab::gl {

enum class Profile {
    Core,  ///< OpenGL 3.3 and GLSL 3.30.
    Es,    ///< OpenGL ES 3.0 or WebGL 2, and GLSL ES 3.00.
};

/// All that drawing does differently from one driver to the next.
struct Capabilities {
    Profile profile = Profile::Core;
    bool llvmpipe = false;      ///< The CPU draws, and some short cuts pay that would not on a GPU.
    bool readsSamples = true;   ///< A shader can read the samples of MSAA one by one, and their places are known.
    bool blendsFloat32 = true;  ///< Else only 16-bit floats can be summed.
    int largestTexture = 0;
    int mostSamples = 0;
    int mostAnisotropy = 1;  ///< 1 where there is no anisotropic filtering.
};

/// Asks the current context, each time.
Capabilities capabilities();

}  // namespace shadelab::gl
