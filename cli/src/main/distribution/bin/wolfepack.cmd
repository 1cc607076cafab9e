@echo off
rem Runs Wolfepack. JAVA_HOME picks the JVM, and WOLFEPACK_JAVA_OPTS adds options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COLLECTOR=-XX:+UseParallelGC"
rem A whole line is expanded before it runs, so the test for a collector is skipped and not guarded.
if not defined WOLFEPACK_JAVA_OPTS goto run
rem Quotes in the options would end those of the comparison.
set "WORDS=-%WOLFEPACK_JAVA_OPTS:"=% "
if not "%WORDS:GC =%"=="%WORDS%" if not "%WORDS:+Use=%"=="%WORDS%" set "COLLECTOR="
:run
rem Java's own path for native libraries ends with the working directory.
"%JAVA%" "@%~dp0..\lib\jvm.options" "-Djava.library.path=%~dp0..\lib" %COLLECTOR% %WOLFEPACK_JAVA_OPTS% -jar "%~dp0..\lib\wolfepack.jar" %*
exit /b %ERRORLEVEL%
