#pragma once

#include "render/deferred_shading.hpp"
#include "render/gpu_mesh.hpp"
#include "render/programs.hpp"
#include "render/uniform_blocks.hpp"

namespace shadelab {

/// What all views share on the GPU: programs, meshes, textures and the uniform blocks.
class Device {
public:
    GpuMesh& mesh(const std::shared_ptr<const Geometry>& geometry);
    void bindTexture(int unit, const Texture& texture, Encoding encoding);
    void set(const FrameBlock& block);
    void set(const ObjectBlock& block);
    /// Runs the program in use, which starts with passes/fullscreen.vert, on every pixel, and unbinds its image.
    void drawFullscreen() const;
    /// Frees the copies of meshes and images that no longer exist.
    void trim();

    const gl::Capabilities driver = gl::capabilities();
    Programs programs{driver};
    DeferredShading deferred;

private:
    // Keys that do not keep their objects alive, yet are never mistaken for a new object at the same address.
    template <typename Source, typename Copy>
    using CopiesOf = std::map<std::weak_ptr<const Source>, Copy, std::owner_less<>>;

    CopiesOf<Geometry, GpuMesh> meshes_;
    CopiesOf<Image, std::map<Encoding, gl::Texture>> textures_;
    gl::Buffer frame_, object_;
    gl::VertexArray noVertices_;
};

}  // namespace shadelab
