; ModuleID = 'no_terminator.c'
source_filename = "no_terminator.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@code = global [8 x i8] c"ABCDEFGH", align 1, !dbg !0
@.str = private unnamed_addr constant [7 x i8] c"length\00", align 1

; Function Attrs: noinline nounwind optnone
define i64 @length(i8* %0) #0 !dbg !16 {
  %2 = alloca i8*, align 8
  %3 = alloca i64, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !22, metadata !DIExpression()), !dbg !23
  call void @llvm.dbg.declare(metadata i64* %3, metadata !24, metadata !DIExpression()), !dbg !25
  store i64 0, i64* %3, align 8, !dbg !25
  br label %4, !dbg !26

4:                                                ; preds = %10, %1
  %5 = load i8*, i8** %2, align 8, !dbg !27
  %6 = load i64, i64* %3, align 8, !dbg !28
  %7 = getelementptr inbounds i8, i8* %5, i64 %6, !dbg !27
  %8 = load i8, i8* %7, align 1, !dbg !27
  %9 = icmp ne i8 %8, 0, !dbg !26
  br i1 %9, label %10, label %13, !dbg !26

10:                                               ; preds = %4
  %11 = load i64, i64* %3, align 8, !dbg !29
  %12 = add nsw i64 %11, 1, !dbg !29
  store i64 %12, i64* %3, align 8, !dbg !29
  br label %4, !dbg !26, !llvm.loop !30

13:                                               ; preds = %4
  %14 = load i64, i64* %3, align 8, !dbg !32
  ret i64 %14, !dbg !33
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !34 {
  %1 = call i64 @length(i8* getelementptr inbounds ([8 x i8], [8 x i8]* @code, i64 0, i64 0)) #2, !dbg !38
  call void @show(i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str, i64 0, i64 0), i64 signext %1) #2, !dbg !39
  ret i32 0, !dbg !40
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !41 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !45, metadata !DIExpression()), !dbg !46
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !47, metadata !DIExpression()), !dbg !48
  br label %5, !dbg !49

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !50
  %7 = load i8, i8* %6, align 1, !dbg !51
  %8 = icmp ne i8 %7, 0, !dbg !49
  br i1 %8, label %9, label %14, !dbg !49

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !52
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !52
  store i8* %11, i8** %3, align 8, !dbg !52
  %12 = load i8, i8* %10, align 1, !dbg !53
  %13 = sext i8 %12 to i64, !dbg !53
  call void @put_char(i64 signext %13) #2, !dbg !54
  br label %5, !dbg !49, !llvm.loop !55

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !57
  %15 = load i64, i64* %4, align 8, !dbg !58
  call void @put_dec(i64 signext %15) #2, !dbg !59
  call void @put_char(i64 signext 10) #2, !dbg !60
  ret void, !dbg !61
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !62 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !65, metadata !DIExpression()), !dbg !66
  %3 = load i64, i64* %2, align 8, !dbg !67
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !68, !srcloc !69
  ret void, !dbg !70
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !71 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !72, metadata !DIExpression()), !dbg !73
  %3 = load i64, i64* %2, align 8, !dbg !74
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !75, !srcloc !76
  ret void, !dbg !77
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "code", scope: !2, file: !3, line: 4, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !5, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "no_terminator.c", directory: ".")
!4 = !{}
!5 = !{!0}
!6 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 64, elements: !8)
!7 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!8 = !{!9}
!9 = !DISubrange(count: 8)
!10 = !{i32 7, !"Dwarf Version", i32 4}
!11 = !{i32 2, !"Debug Info Version", i32 3}
!12 = !{i32 1, !"wchar_size", i32 4}
!13 = !{i32 7, !"PIC Level", i32 1}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 13.0.1-11+b2"}
!16 = distinct !DISubprogram(name: "length", scope: !3, file: !3, line: 6, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !20}
!19 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!22 = !DILocalVariable(name: "text", arg: 1, scope: !16, file: !3, line: 6, type: !20)
!23 = !DILocation(line: 6, column: 25, scope: !16)
!24 = !DILocalVariable(name: "count", scope: !16, file: !3, line: 8, type: !19)
!25 = !DILocation(line: 8, column: 7, scope: !16)
!26 = !DILocation(line: 9, column: 2, scope: !16)
!27 = !DILocation(line: 9, column: 9, scope: !16)
!28 = !DILocation(line: 9, column: 14, scope: !16)
!29 = !DILocation(line: 10, column: 8, scope: !16)
!30 = distinct !{!30, !26, !29, !31}
!31 = !{!"llvm.loop.mustprogress"}
!32 = !DILocation(line: 11, column: 9, scope: !16)
!33 = !DILocation(line: 11, column: 2, scope: !16)
!34 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 14, type: !35, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!35 = !DISubroutineType(types: !36)
!36 = !{!37}
!37 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!38 = !DILocation(line: 16, column: 17, scope: !34)
!39 = !DILocation(line: 16, column: 2, scope: !34)
!40 = !DILocation(line: 17, column: 2, scope: !34)
!41 = distinct !DISubprogram(name: "show", scope: !42, file: !42, line: 5, type: !43, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!42 = !DIFile(filename: "./out.h", directory: ".")
!43 = !DISubroutineType(types: !44)
!44 = !{null, !20, !19}
!45 = !DILocalVariable(name: "label", arg: 1, scope: !41, file: !42, line: 5, type: !20)
!46 = !DILocation(line: 5, column: 30, scope: !41)
!47 = !DILocalVariable(name: "v", arg: 2, scope: !41, file: !42, line: 5, type: !19)
!48 = !DILocation(line: 5, column: 42, scope: !41)
!49 = !DILocation(line: 7, column: 2, scope: !41)
!50 = !DILocation(line: 7, column: 10, scope: !41)
!51 = !DILocation(line: 7, column: 9, scope: !41)
!52 = !DILocation(line: 8, column: 18, scope: !41)
!53 = !DILocation(line: 8, column: 12, scope: !41)
!54 = !DILocation(line: 8, column: 3, scope: !41)
!55 = distinct !{!55, !49, !56, !31}
!56 = !DILocation(line: 8, column: 20, scope: !41)
!57 = !DILocation(line: 9, column: 2, scope: !41)
!58 = !DILocation(line: 10, column: 10, scope: !41)
!59 = !DILocation(line: 10, column: 2, scope: !41)
!60 = !DILocation(line: 11, column: 2, scope: !41)
!61 = !DILocation(line: 12, column: 1, scope: !41)
!62 = distinct !DISubprogram(name: "put_char", scope: !42, file: !42, line: 2, type: !63, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!63 = !DISubroutineType(types: !64)
!64 = !{null, !19}
!65 = !DILocalVariable(name: "c", arg: 1, scope: !62, file: !42, line: 2, type: !19)
!66 = !DILocation(line: 2, column: 27, scope: !62)
!67 = !DILocation(line: 2, column: 67, scope: !62)
!68 = !DILocation(line: 2, column: 32, scope: !62)
!69 = !{i64 11777}
!70 = !DILocation(line: 2, column: 72, scope: !62)
!71 = distinct !DISubprogram(name: "put_dec", scope: !42, file: !42, line: 3, type: !63, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!72 = !DILocalVariable(name: "v", arg: 1, scope: !71, file: !42, line: 3, type: !19)
!73 = !DILocation(line: 3, column: 26, scope: !71)
!74 = !DILocation(line: 3, column: 66, scope: !71)
!75 = !DILocation(line: 3, column: 31, scope: !71)
!76 = !{i64 11849}
!77 = !DILocation(line: 3, column: 71, scope: !71)
