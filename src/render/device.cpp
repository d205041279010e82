#include "render/device.hpp"

namespace shadelab {
namespace {

template <typename Block>
void setBlock(const gl::Buffer& buffer, GLuint binding, const Block& block) {
    gl::upload(buffer, GL_UNIFORM_BUFFER, std::span(&block, 1), GL_STREAM_DRAW);
    glBindBufferBase(GL_UNIFORM_BUFFER, binding, buffer.id());
}

void setSampler(const Sampler& sampler) {
    constexpr std::array kWraps{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    constexpr std::array<std::array<GLint, 2>, 3> kFilters{{{GL_NEAREST, GL_LINEAR},
                                                            {GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST},
                                                            {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR}}};
    gl::setFilter(GL_TEXTURE_2D, kFilters[static_cast<int>(sampler.mipmaps)][static_cast<int>(sampler.minify)],
                  kFilters[0][static_cast<int>(sampler.magnify)]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, kWraps[static_cast<int>(sampler.wrapU)]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, kWraps[static_cast<int>(sampler.wrapV)]);
}

}  // namespace

GpuMesh& Device::mesh(const std::shared_ptr<const Geometry>& geometry) {
    return meshes_.try_emplace(geometry, geometry->mesh, driver).first->second;
}

void Device::bindTexture(int unit, const Texture& texture, Encoding encoding) {
    const std::shared_ptr<const Image>& image = texture.image;
    const int largest = driver.largestTexture;
    if (image->size.x > largest || image->size.y > largest) {
        fail("a texture of {}×{} is too large for this driver, whose limit is {} a side", image->size.x, image->size.y,
             largest);
    }
    const auto [found, isNew] = textures_[image].try_emplace(encoding);
    gl::bindTexture(unit, GL_TEXTURE_2D, found->second.id());
    setSampler(texture.sampler);
    if (!isNew) return;
    glTexImage2D(GL_TEXTURE_2D, 0, encoding == Encoding::Srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, image->size.x,
                 image->size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE, image->pixels.data());
    glGenerateMipmap(GL_TEXTURE_2D);
}

void Device::set(const FrameBlock& block) {
    setBlock(frame_, kFrameBinding, block);
}

void Device::set(const ObjectBlock& block) {
    setBlock(object_, kObjectBinding, block);
}

void Device::drawFullscreen() const {
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glBindVertexArray(noVertices_.id());
    glDrawArrays(GL_TRIANGLES, 0, 3);
    gl::bindTexture(kImageUnit, GL_TEXTURE_2D, 0);  // WebGL refuses to draw into a texture that is still bound.
}

void Device::trim() {
    const auto gone = [](const auto& entry) { return entry.first.expired(); };
    if (std::erase_if(meshes_, gone) > 0) deferred.release();
    std::erase_if(textures_, gone);
}

}  // namespace shadelab
