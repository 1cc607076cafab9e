@echo off
rem Runs Wolfepack. JAVA_HOME picks the JVM, and WOLFEPACK_JAVA_OPTS adds options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COLLECTOR=-XX:+UseParallelGC"
if defined WOLFEPACK_JAVA_OPTS if not "%WOLFEPACK_JAVA_OPTS:GC=%"=="%WOLFEPACK_JAVA_OPTS%" set "COLLECTOR="
"%JAVA%" "@%~dp0..\lib\jvm.options" %COLLECTOR% %WOLFEPACK_JAVA_OPTS% -jar "%~dp0..\lib\wolfepack.jar" %*
exit /b %ERRORLEVEL%
