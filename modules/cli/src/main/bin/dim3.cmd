@echo off
rem Runs DIM3's command line with the Java in JAVA_HOME, or else the one on the PATH.
setlocal
set "DIM3_JAVA=java.exe"
if defined JAVA_HOME set "DIM3_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%DIM3_JAVA%" goto missing
if not defined JAVA_HOME where /q java.exe || goto missing

set "DIM3_MEMORY=-XX:MaxRAMPercentage=75"
set "DIM3_COLLECTOR=-XX:+UseParallelGC"
set JAVA_TOOL_OPTIONS 2>nul | findstr /c:"MaxRAM" >nul && set "DIM3_MEMORY="
set JAVA_TOOL_OPTIONS 2>nul | findstr /r "+Use[A-Za-z1]*GC" >nul && set "DIM3_COLLECTOR="

"%DIM3_JAVA%" %DIM3_MEMORY% %DIM3_COLLECTOR% -jar "%~dp0..\lib\dim3-cli.jar" %*
exit /b %ERRORLEVEL%

:missing
echo dim3: cannot find Java. Install Java 11 or later, and set JAVA_HOME to its folder. 1>&2
exit /b 2
