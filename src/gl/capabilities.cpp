#include "gl/capabilities.hpp"

#include "gl/objects.hpp"

#include <algorithm>
#include <string_view>

namespace shadelab::gl {
namespace {

std::string_view driverString(GLenum name) {
    const GLubyte* text = glGetString(name);
    return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

int mostAnisotropy() {
    constexpr GLenum kMaxTextureMaxAnisotropy = 0x84FF;
    for (int i = 0, count = integer(GL_NUM_EXTENSIONS); i < count; ++i) {
        const GLubyte* name = glGetStringi(GL_EXTENSIONS, i);
        if (name != nullptr &&
            std::string_view(reinterpret_cast<const char*>(name)).ends_with("_texture_filter_anisotropic"))
            return std::max(integer(kMaxTextureMaxAnisotropy), 1);
    }
    return 1;
}

}  // namespace

Capabilities capabilities() {
    Capabilities result{.largestTexture = integer(GL_MAX_TEXTURE_SIZE),
                        .mostSamples = integer(GL_MAX_SAMPLES),
                        .mostAnisotropy = mostAnisotropy()};
#ifndef __EMSCRIPTEN__
    if (!driverString(GL_VERSION).starts_with("OpenGL ES")) {
        result.llvmpipe = driverString(GL_RENDERER).starts_with("llvmpipe");
        result.mostSamples = std::min(result.mostSamples, integer(GL_MAX_COLOR_TEXTURE_SAMPLES));
        return result;
    }
#endif
    const auto has = [all = driverString(GL_EXTENSIONS)](std::string_view extension) {
        return all.find(extension) != std::string_view::npos;
    };
    result.profile = Profile::Es;
    result.readsSamples = false;
    result.blendsFloat32 = has("EXT_color_buffer_float") && has("EXT_float_blend");
    return result;
}

}  // namespace shadelab::gl
