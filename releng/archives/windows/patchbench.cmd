@rem Scripts that name this file keep working.
@"%~dp0patchbench.com" %*
@exit /b %errorlevel%
