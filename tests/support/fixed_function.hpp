#pragma once

// This header cannot share a source file with glad's. Link OpenGL::OpenGL and OpenGL::EGL.

#include "base/error.hpp"
#include "base/image.hpp"
#include "scene/scene.hpp"
#include "world/world.hpp"

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <GL/glext.h>
#include <glm/gtc/matrix_transform.hpp>

#include <array>
#include <vector>

namespace shadelab {

/// The driver's own OpenGL 1.x lighting, which is Gouraud shading with Blinn-Phong reflection. Its compatibility
/// context is current while it lives. It has no range, soft cone, clamped attenuation, radial fog, texture or shadow.
class FixedFunction {
public:
    /// Uploads the meshes. Throws an Error when the driver has no such context.
    FixedFunction(World world, ivec2 size) : world_(std::move(world)), size_(size) {
        display_ = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
        if (eglInitialize(display_, nullptr, nullptr) == EGL_TRUE && eglBindAPI(EGL_OPENGL_API) == EGL_TRUE) {
            context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, nullptr);
        }
        if (context_ == EGL_NO_CONTEXT) fail("the driver has no compatibility context without a display");
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_);
        GLuint framebuffer = 0;
        glGenFramebuffers(1, &framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
        attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
        glViewport(0, 0, size.x, size.y);
        for (const GLenum feature : {GL_DEPTH_TEST, GL_LIGHTING, GL_NORMALIZE}) glEnable(feature);
        glDisable(GL_DITHER);
        for (const Instance& instance : world_.instances) upload(instance.geometry->mesh);
    }
    FixedFunction(const FixedFunction&) = delete;
    FixedFunction& operator=(const FixedFunction&) = delete;
    ~FixedFunction() {
        eglMakeCurrent(previous_ != EGL_NO_CONTEXT ? previousDisplay_ : display_, EGL_NO_SURFACE, EGL_NO_SURFACE,
                       previous_);
        eglDestroyContext(display_, context_);
    }

    /// One whole frame, finished, with the scene's perspective camera, its first eight lights and its fog.
    void draw(const Scene& scene) const {
        const Camera& camera = scene.camera;
        const vec3 background(scene.background);
        glClearColor(background.r, background.g, background.b, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        const double aspect = static_cast<double>(size_.x) / size_.y;
        load(GL_PROJECTION, glm::perspective(glm::radians(camera.fov), aspect, camera.nearPlane, camera.farPlane));
        const dmat4 view = glm::lookAt(camera.position, camera.target, camera.up);
        load(GL_MODELVIEW, view);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, four(scene.ambient).data());
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, scene.shading.viewer == Viewer::Local ? 1 : 0);
        for (GLenum i = 0; i < 8; ++i) {
            setLight(GL_LIGHT0 + i, i < scene.lights.size() ? scene.lights[i] : Light{.enabled = false});
        }
        setFog(scene.fog);
        for (std::size_t i = 0; i < arrays_.size(); ++i) {
            const Instance& instance = world_.instances[i];
            load(GL_MODELVIEW, view * instance.worldFromObject);
            glFrontFace(instance.mirrored() ? GL_CW : GL_CCW);
            setMaterial(instance.material);
            glBindVertexArray(arrays_[i]);
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * instance.geometry->mesh.triangles.size()),
                           GL_UNSIGNED_INT, nullptr);
        }
        glFinish();
    }

    Image picture() const {
        Image image(size_);
        for (int y = 0; y < size_.y; ++y) {
            glReadPixels(0, size_.y - 1 - y, size_.x, 1, GL_RGBA, GL_UNSIGNED_BYTE, &image.at({0, y}));
        }
        if (const GLenum error = glGetError(); error != GL_NO_ERROR) fail("OpenGL 1.x reported error {}", error);
        return image;
    }

private:
    static std::array<float, 4> four(const vec3& v, float w = 1) { return {v.x, v.y, v.z, w}; }

    static void load(GLenum mode, const dmat4& matrix) {
        glMatrixMode(mode);
        glLoadMatrixd(&matrix[0].x);
    }

    void attach(GLenum attachment, GLenum format) const {
        GLuint buffer = 0;
        glGenRenderbuffers(1, &buffer);
        glBindRenderbuffer(GL_RENDERBUFFER, buffer);
        glRenderbufferStorage(GL_RENDERBUFFER, format, size_.x, size_.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
    }

    template <typename T>
    static void fill(GLenum target, const std::vector<T>& items) {
        GLuint buffer = 0;
        glGenBuffers(1, &buffer);
        glBindBuffer(target, buffer);
        glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(T)), items.data(), GL_STATIC_DRAW);
    }

    void upload(const Mesh& mesh) {
        glGenVertexArrays(1, &arrays_.emplace_back());
        glBindVertexArray(arrays_.back());
        fill(GL_ARRAY_BUFFER, mesh.positions);
        glVertexPointer(3, GL_FLOAT, 0, nullptr);
        fill(GL_ARRAY_BUFFER, mesh.normals);
        glNormalPointer(GL_FLOAT, 0, nullptr);
        fill(GL_ELEMENT_ARRAY_BUFFER, mesh.triangles);
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_NORMAL_ARRAY);
    }

    static void setLight(GLenum name, const Light& light) {
        if (!light.enabled) return glDisable(name);
        glEnable(name);
        const bool spot = light.type == LightType::Spot;
        const vec3 attenuation(light.attenuation);
        glLightfv(name, GL_POSITION,
                  (light.type == LightType::Directional ? four(-light.direction, 0) : four(light.position)).data());
        glLightfv(name, GL_DIFFUSE, four(light.intensity * light.color).data());
        glLightfv(name, GL_SPECULAR, four(light.intensity * light.specularColor.value_or(light.color)).data());
        glLightf(name, GL_CONSTANT_ATTENUATION, attenuation.x);
        glLightf(name, GL_LINEAR_ATTENUATION, attenuation.y);
        glLightf(name, GL_QUADRATIC_ATTENUATION, attenuation.z);
        glLightfv(name, GL_SPOT_DIRECTION, four(light.direction).data());
        glLightf(name, GL_SPOT_CUTOFF, spot ? static_cast<float>(light.outerAngle) : 180);
        glLightf(name, GL_SPOT_EXPONENT, spot ? static_cast<float>(light.exponent) : 0);
    }

    static void setFog(const Fog& fog) {
        if (fog.mode == FogMode::None) return glDisable(GL_FOG);
        glEnable(GL_FOG);
        glFogi(GL_FOG_MODE, fog.mode == FogMode::Exp ? GL_EXP : fog.mode == FogMode::Exp2 ? GL_EXP2 : GL_LINEAR);
        glFogfv(GL_FOG_COLOR, four(fog.color).data());
        glFogf(GL_FOG_START, static_cast<float>(fog.start));
        glFogf(GL_FOG_END, static_cast<float>(fog.end));
        glFogf(GL_FOG_DENSITY, static_cast<float>(fog.density));
    }

    static void setMaterial(const Material& material) {
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, material.twoSided ? 1 : 0);
        glMaterialfv(GL_FRONT_AND_BACK, GL_EMISSION, four(material.emissive).data());
        glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT, four(material.ka * material.ambientColor).data());
        glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, four(material.kd * material.diffuseColor).data());
        glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, four(material.ks * material.specularColor).data());
        glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, static_cast<float>(material.shininess));
    }

    World world_;
    ivec2 size_;
    EGLDisplay previousDisplay_ = eglGetCurrentDisplay();
    EGLContext previous_ = eglGetCurrentContext();
    EGLDisplay display_ = EGL_NO_DISPLAY;
    EGLContext context_ = EGL_NO_CONTEXT;
    std::vector<GLuint> arrays_;
};

}  // namespace shadelab
