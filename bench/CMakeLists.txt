find_package(OpenGL REQUIRED COMPONENTS OpenGL EGL)

add_executable(frame_time frame_time.cpp)
shadelab_configure(frame_time)
target_include_directories(frame_time PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(frame_time PRIVATE shadelab_render shadelab_gl OpenGL::OpenGL OpenGL::EGL)
