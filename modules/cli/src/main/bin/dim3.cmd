@echo off
rem Runs DIM3's command line with the Java in JAVA_HOME, or else the one on the PATH.
setlocal DisableDelayedExpansion
set "DIM3_JAR=%~dp0..\lib\dim3-cli.jar"
set "DIM3_JAVA=java.exe"
if defined JAVA_HOME set "DIM3_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%DIM3_JAVA%" goto missing
if not defined JAVA_HOME where /q java.exe || goto missing

rem Java's launcher turns letters outside the code page into wildcards. The environment keeps them.
set DIM3_ARGUMENTS=%*

rem The options are those of bin/dim3, which says what each is for.
set DIM3_GIVEN=given %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "DIM3_GIVEN=%DIM3_GIVEN:"=% "
set "DIM3_MEMORY=-XX:MaxRAMPercentage=75"
if not "%DIM3_GIVEN:MaxRAM=%"=="%DIM3_GIVEN%" set "DIM3_MEMORY="
set "DIM3_COLLECTOR=-XX:+UseParallelGC"
if not "%DIM3_GIVEN:GC =%"=="%DIM3_GIVEN%" set "DIM3_COLLECTOR="
set "DIM3_COMPILER="
if "%~1"=="fit" set "DIM3_COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="inspect" set "DIM3_COMPILER=-XX:TieredStopAtLevel=1"
if not "%DIM3_GIVEN:Tiered=%"=="%DIM3_GIVEN%" set "DIM3_COMPILER="
set DIM3_BYTES=0

:next
if not defined DIM3_COMPILER goto run
if "%~1"=="" goto run
if "%~1"=="--sampler" set "DIM3_COMPILER="
if "%~1"=="--sweeps" set "DIM3_COMPILER="
set "DIM3_SIZE=0"
if exist "%~1" set "DIM3_SIZE=%~z1"
if not defined DIM3_SIZE set "DIM3_SIZE=0"
if %DIM3_SIZE% GTR 20000000 set "DIM3_SIZE=20000001"
set /a DIM3_BYTES=DIM3_BYTES+DIM3_SIZE >nul
if %DIM3_BYTES% GTR 20000000 set "DIM3_COMPILER="
shift
goto next

:run
"%DIM3_JAVA%" -XX:-UsePerfData -Xshare:auto -Xlog:all=off:stdout -Xlog:all=warning,cds=off:stderr ^
 %DIM3_MEMORY% %DIM3_COLLECTOR% -XX:+IgnoreUnrecognizedVMOptions -XX:YoungGenerationSizeSupplement=0 ^
 -XX:FreqInlineSize=100 %DIM3_COMPILER% -Ddim3.arguments=DIM3_ARGUMENTS -jar "%DIM3_JAR%"
exit /b %ERRORLEVEL%

:missing
echo dim3: cannot find Java. Install Java 11 or later, and set JAVA_HOME to its folder. 1>&2
exit /b 2
